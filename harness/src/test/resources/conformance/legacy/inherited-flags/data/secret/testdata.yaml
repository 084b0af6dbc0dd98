on_reject: break
