"""What programs and the command call: it runs jobs, and gives their results a report."""
