"""How far can the forecast be trusted?"""
