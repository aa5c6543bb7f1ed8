/** The four methods of this module: their options, sentences, tables and charts. */
@NullMarked
package org.outlast.life.plugin;

import org.jspecify.annotations.NullMarked;
