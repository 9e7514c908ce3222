with-a-hash:
  edit: |
    - private flakes: number;
    + #flakes: number;

    - this.flakes = flakes;
    + this.#flakes = flakes;

    - const given = Math.min(wanted, this.flakes);
    - this.flakes = this.flakes - given;
    + const given = Math.min(wanted, this.#flakes);
    + this.#flakes = this.#flakes - given;

    - return this.flakes;
    + return this.#flakes;
with-an-if:
  edit: |
    - const given = Math.min(wanted, this.flakes);
    - this.flakes = this.flakes - given;
    - return given;
    + const before = this.flakes;
    + this.flakes -= wanted;
    + if (this.flakes < 0) this.flakes = 0;
    + return before - this.flakes;
