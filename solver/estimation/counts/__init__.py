"""From raw records and older counts to the yearly mean at each site."""
