/** The part of testlib4j's checker API that the checkers use, under its own names. Public API. */
package ru.ifmo.testlib;
