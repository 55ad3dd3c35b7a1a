/** Benchmarks, each run by {@code mvn -q -DskipTests package exec:exec -Dbench=NAME}. */
@NullMarked
package pagelab.bench;

import org.jspecify.annotations.NullMarked;
