"""What a price, schedule, clause and decision are. Nothing here reads or writes a file."""
