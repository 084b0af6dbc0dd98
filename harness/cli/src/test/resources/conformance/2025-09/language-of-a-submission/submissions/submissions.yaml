accepted/a.py: {language: python3numpy}
