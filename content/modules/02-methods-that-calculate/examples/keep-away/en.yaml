title: Arrow, direction, speed
text: |
  This function gives a fish its velocity, away from the red shark. Move your pointer through the water.

  There is no method that divides. But to divide by `distance` is the same as to multiply by `1 / distance`.

  Line 8 is for the zero vector. Without it, line 11 could give NaN.
change: |
  Add a line like line 8, so that a fish stays still when the distance is more than 150.
done: Now only the fish near the shark swim away.
edit: |
  = if (distance === 0) return new Vector(0, 0);
  + if (distance > 150) return new Vector(0, 0);
miss: |
  = if (distance === 0) return new Vector(0, 0);
  + if (distance < 150) return new Vector(0, 0);
