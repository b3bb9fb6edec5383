"""Rising or falling? How many next? Unusual?"""
