{grading: custom, grader_flags: "7"}
