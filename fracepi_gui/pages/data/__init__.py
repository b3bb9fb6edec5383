"""What was read, and as of when?"""
