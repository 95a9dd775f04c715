"""The Prepare and Evaluation checklists, and which of their pages an exercise uses."""
