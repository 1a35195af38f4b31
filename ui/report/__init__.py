"""The report and the field sheets, as print layouts and as PDF files."""
