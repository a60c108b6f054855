/** What each step of a recipe does to a spectrum. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.orpiment.preprocessing.internal.preview;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
