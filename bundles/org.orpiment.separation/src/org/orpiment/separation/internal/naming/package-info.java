/** Names separated components after the materials of a library. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.orpiment.separation.internal.naming;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
