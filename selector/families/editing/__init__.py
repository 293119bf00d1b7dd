"""Naming the fields of an application and changing them, as batches, explorations and advice do."""
