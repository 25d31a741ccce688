/** Hints, and the options after {@code try:}. Advice comes after a verdict, and nothing that decides one may use it. */
@NullMarked
package org.fermitrap.check.advice;

import org.jspecify.annotations.NullMarked;
