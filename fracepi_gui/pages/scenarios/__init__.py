"""What if we act?"""
