"""What a group's product form is given while it is open. Its text is made in exercises/product_text.py."""
