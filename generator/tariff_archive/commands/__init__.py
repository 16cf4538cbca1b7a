"""One module for each command. Each has HELP, add_arguments(parser) and run(args)."""
