/** A program that uses one Outlast method. */
@NullMarked
package org.example.consumer;

import org.jspecify.annotations.NullMarked;
