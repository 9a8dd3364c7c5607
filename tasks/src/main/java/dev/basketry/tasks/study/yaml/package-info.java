/** YAML as a tree of values that know their lines. */
package dev.basketry.tasks.study.yaml;
