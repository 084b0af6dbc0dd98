package ru.ifmo.testlib;

/** Decides whether a contestant's output is right. */
public interface Checker {
  /** Returns or throws the outcome, given the input, the output and the jury's answer. */
  Outcome test(InStream inf, InStream ouf, InStream ans);
}
