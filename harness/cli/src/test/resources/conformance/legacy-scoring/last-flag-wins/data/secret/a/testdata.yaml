{grader_flags: sum max, accept_score: 40}
