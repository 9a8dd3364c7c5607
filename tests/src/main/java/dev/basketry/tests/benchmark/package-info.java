/** Times Basketry as a user runs it, beside its peers. It holds none of their code. */
package dev.basketry.tests.benchmark;
