/** Small tools that all our bundles share; no part of the API. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.orpiment.model.internal.shared;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
