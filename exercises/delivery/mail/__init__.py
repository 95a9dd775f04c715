"""The outgoing mail queue: queueing, composing, sending and confirming."""
