"""An organisation's programme of exercises: hosting them, planning them and their press releases."""
