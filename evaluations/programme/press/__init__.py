"""An exercise's press release: its standard wording, editing and printing."""
