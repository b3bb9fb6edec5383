"""What does this model do?"""
