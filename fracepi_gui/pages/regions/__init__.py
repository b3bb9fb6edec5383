"""Where is it growing?"""
