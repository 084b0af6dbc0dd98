near: {permitted: [AC], use_for_time_limit: false}
