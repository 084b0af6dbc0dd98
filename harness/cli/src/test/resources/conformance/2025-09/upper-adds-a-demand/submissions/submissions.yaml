other: {required: [WA], use_for_time_limit: upper}
