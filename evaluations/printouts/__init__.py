"""An organisation's printable documents: requesting, making and downloading them."""
