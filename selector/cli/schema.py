"""schema."""

import click

from selector.cli.console import echo_json


@click.command()
@click.argument("name", metavar="FAMILY|result")
def schema(name: str) -> None:
    """Print the JSON Schema of a FAMILY's application files, or of the result of select and check."""
    from selector.engine import schemas

    echo_json(schemas.schema(name))
