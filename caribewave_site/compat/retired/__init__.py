"""Released names that the product no longer uses. Each module is imported only when a program asks for one."""
