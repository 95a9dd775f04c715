"""The paper pack: choosing its contents, and rendering it as a PDF in the background."""
