"""Does the model match the data, and how sure are its values?"""
