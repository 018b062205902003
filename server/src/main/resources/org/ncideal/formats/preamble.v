(* Written by ncideal. Each theorem is about an arbitrary ring, which need not be commutative.
   An adjoint or an inverse is a further element of the ring, and its equations are hypotheses. *)
Require Import ZArith List Setoid Ncring Ncring_initial Ncring_polynom Ncring_tac.

Section Steps.
  Context {R : Type} `{Ring R}.

  (* Uses the equation l == r once, with the coefficient c, between a and b. *)
  Lemma use (c : Z) (a : R) {l r : R} (E : l == r) (b : R) {u v : R} :
    u - c * (a * (l - r) * b) == v -> u == v.
  Proof.
    intros F. rewrite <- F. change (u == u - gen_phiZ c * (a * (l - r) * b)).
    rewrite E. generalize (gen_phiZ c). non_commutative_ring.
  Qed.

  (* Multiplies both sides by an integer that can be cancelled. *)
  Lemma scale {n : Z} (C : forall r : R, n * r == 0 -> r == 0) {u v : R} :
    n * u == n * v -> u == v.
  Proof.
    change (gen_phiZ n * u == gen_phiZ n * v -> u == v).
    change (forall r : R, gen_phiZ n * r == 0 -> r == 0) in C.
    revert C. generalize (gen_phiZ n). intros m C E.
    assert (D : u - v == 0).
    - apply C. transitivity (m * u - m * v); [| rewrite E]; non_commutative_ring.
    - transitivity (u - v + v); [| rewrite D]; non_commutative_ring.
  Qed.
End Steps.

(* Decides an identity as non_commutative_ring does, but reads a long one far faster. *)
Ltac place x letters :=
  lazymatch letters with
  | x :: _ => uconstr:(xH)
  | _ :: ?rest => let i := place x rest in uconstr:(Pos.succ i)
  end.

Ltac read letters t :=
  lazymatch t with
  | @multiplication Z _ _ ?c ?a => let p := read letters a in uconstr:(@PEmul Z (@PEc Z c) p)
  | @multiplication _ _ _ ?a ?b => let p := read letters a in let q := read letters b in uconstr:(@PEmul Z p q)
  | @addition _ _ ?a ?b => let p := read letters a in let q := read letters b in uconstr:(@PEadd Z p q)
  | @subtraction _ _ ?a ?b => let p := read letters a in let q := read letters b in uconstr:(@PEsub Z p q)
  | @opposite _ _ ?a => let p := read letters a in uconstr:(@PEopp Z p)
  | @zero _ _ => uconstr:(@PEc Z Z0)
  | @one _ _ => uconstr:(@PEc Z (Zpos xH))
  | _ => let i := place t letters in uconstr:(@PEX Z i)
  end.

Ltac multiply_out_in letters :=
  lazymatch goal with
  | |- @equality ?R _ ?u ?v =>
    let correct := constr:(@ring_correct Z R _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ gen_phiZ _
      (@comm _ _ _ _ _ _ _ _ _ _) Zeq_bool Zeqb_ok N (fun n => n) pow_N ltac:(constructor; reflexivity)) in
    let p := read letters u in
    let q := read letters v in
    let identity := constr:(correct letters p q) in
    lazymatch type of identity with
    | ?same -> _ => assert (computed : same) by (vm_compute; reflexivity); exact_no_check (identity computed)
    end
  end.
