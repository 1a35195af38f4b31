"""Read raw traffic records by site and date, from tables of millions of rows."""
