"""Every drawing and chart, by what it shows."""
