wrong_answer: {permitted: [AC, WA, RTE]}
run_time_error/*: {permitted: [AC, WA, RTE]}
