"""The siren test calendar: which tests are due and which were done, as a page, a feed and a printed log."""
