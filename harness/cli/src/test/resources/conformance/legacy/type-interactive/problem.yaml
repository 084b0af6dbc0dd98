type: interactive
