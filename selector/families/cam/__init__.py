"""A disc cam and its follower, for the follower family and the cam calculations."""
