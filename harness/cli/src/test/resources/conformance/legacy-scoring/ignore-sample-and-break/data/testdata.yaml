grader_flags: ignore_sample
