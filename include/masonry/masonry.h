/** \file
 * All of libmasonry. A program includes this header and no other.
 */
#ifndef MASONRY_MASONRY_H
#define MASONRY_MASONRY_H

#include "actions.h"
#include "building.h"
#include "catalogue.h"
#include "checks.h"
#include "choices.h"
#include "code.h"
#include "core.h"
#include "figures.h"
#include "junction.h"
#include "keys.h"
#include "load_case.h"
#include "material.h"
#include "notes.h"
#include "report.h"
#include "result.h"
#include "stack.h"
#include "values.h"
#include "verify.h"
#include "wall.h"

#endif
