/** Extend {@link dev.basketry.testkit.MethodContract} or {@link dev.basketry.testkit.DesignContract} to test a plug-in. */
package dev.basketry.testkit;
