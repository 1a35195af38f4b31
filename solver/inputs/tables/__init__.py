"""Tables: CSV, XLSX and instance files."""
