import time
while time.process_time() < 0.3:
    pass
raise SystemExit(42)
