"""From a duty and a catalog to ranked candidates."""
